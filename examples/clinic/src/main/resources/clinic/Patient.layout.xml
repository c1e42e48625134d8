<?xml version="1.0" encoding="UTF-8"?>
<bs:grid xmlns:bs="https://causeway.apache.org/applib/layout/grid/bootstrap3"
         xmlns:c="https://causeway.apache.org/applib/layout/component">
  <bs:row>
    <bs:col span="4" unreferencedActions="true">
      <c:domainObject/>
      <c:fieldSet id="identity" name="Identity" unreferencedProperties="true">
        <c:property id="name"/>
        <!-- The warning: the property is called visitCount. -->
        <c:property id="visitsCount"/>
      </c:fieldSet>
    </bs:col>
    <bs:col span="8" unreferencedCollections="true">
      <c:collection id="visits"/>
    </bs:col>
  </bs:row>
</bs:grid>
