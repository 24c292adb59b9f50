/** The commands, and the public interface {@code tymbal.api}. */
module tymbal.cli {
    requires hipparchus.core;
    requires info.picocli;
    requires java.desktop;
    requires java.management;
    requires jdk.security.auth;
    requires static org.jspecify;
    requires tymbal.report;
    requires tymbal.runtime;

    exports tymbal.api;

    opens tymbal.cli to
            info.picocli;
}
