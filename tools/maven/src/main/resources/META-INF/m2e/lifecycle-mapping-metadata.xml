<?xml version="1.0" encoding="UTF-8"?>
<!-- Eclipse would otherwise mark the POM as faulty, or run a whole check on every save. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>validate</goal>
          <goal>export</goal>
          <goal>diff</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
