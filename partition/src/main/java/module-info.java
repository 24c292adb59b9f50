/** Which rank owns which brick. */
module tymbal.partition {
    requires static org.jspecify;
    requires transitive tymbal.bindings;
    requires transitive tymbal.mesh;

    exports tymbal.partition to
            tymbal.elements,
            tymbal.runtime;
}
