package tymbal.report.figures;

import tymbal.results.ColumnName;

/** |signal / source| over the band that the source covers. */
@SuppressWarnings("ArrayRecordComponent")
public record Response(ColumnName column, double[] frequencies, double[] gain) {}
