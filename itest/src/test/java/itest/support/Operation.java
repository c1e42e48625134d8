package itest.support;

/** Something that is done to a framework. */
@FunctionalInterface
public interface Operation {
    void run() throws Exception;
}
