package metamodel.spring.beans;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.Application;
import metamodel.api.spi.ApplicationScanner;
import metamodel.api.spi.Convention;
import org.osgi.service.component.annotations.Component;

/** Works out an application's beans, from its main class. Without one, every component of the domain counts as scanned. */
@Component
@Convention(models = Spring.MODELS)
public final class SpringScanner implements ApplicationScanner {
    @Override
    public Application scan(ApplicationScanner.Context context) {
        Sources sources = new Sources(context);
        Conditions conditions = new Conditions(sources);
        Loader loader = new Loader(sources, conditions);
        List<ClassInfo> mains = MainClasses.of(sources);
        mains.forEach(loader::start);
        loader.importAutoConfigurations();
        if (mains.isEmpty() || loader.incomplete) {
            loadTheRest(sources, loader);
        }
        Registry registry = new Registry(sources, conditions, loader.definitions);
        Map<ClassInfo, Definition> loaded = registry.classes();
        Map<ClassInfo, String> switchedOff = new LinkedHashMap<>(loader.switchedOff);
        switchedOff.putAll(registry.switchedOff);
        Map<ClassInfo, String> unloaded = Remarks.whyUnloaded(sources, loaded.keySet(), switchedOff);
        Remarks.noteUnloaded(unloaded, sources.notices);
        Remarks.noteAssumed(conditions.assumed, loaded, sources);
        PropertySourceFiles.check(loaded.keySet(), sources);
        List<PropertiesClass> bound = PropertiesClass.among(loaded.keySet(), sources);
        BoundSettings.check(bound, sources);
        return new ScannedApplication(
                sources,
                registry,
                unloaded,
                switchedOff.keySet(),
                mains.stream().findFirst(),
                DeadSettings.find(bound, sources));
    }

    /** The modules come first, so that a class which they only import gets the name that an import gives. */
    private static void loadTheRest(Sources sources, Loader loader) {
        List<ClassInfo> components = sources.context.getDomainClasses().stream()
                .filter(type -> Stereotypes.isScannable(type) && sources.stereotypes.isComponent(type))
                .toList();
        components.stream()
                .filter(type -> sources.stereotypes.isModule(type) && !loader.has(type))
                .forEach(loader::start);
        components.stream().filter(type -> !loader.has(type)).toList().forEach(loader::start);
    }
}
