package tymbal.results;

import java.util.List;

/** The curves of a steady state, with a row at each frequency. */
public record Spectra(int rows, Series.Column frequency, List<Series.Column> responses, List<Series.Column> impedances)
        implements Signals {}
