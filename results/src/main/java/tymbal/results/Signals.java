package tymbal.results;

/** What a solver finds last of all: signals over time, or over frequency. */
public sealed interface Signals permits Series, Spectra {}
