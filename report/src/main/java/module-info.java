/** Derives figures from the files of a finished run, and shows them on a page. */
module tymbal.report {
    requires static org.jspecify;
    requires com.google.gson;
    requires hipparchus.core;
    requires hipparchus.fft;
    requires transitive tymbal.results;

    exports tymbal.report to
            tymbal.cli;
    exports tymbal.report.export to
            tymbal.cli;

    opens tymbal.report.page to
            com.google.gson;
}
