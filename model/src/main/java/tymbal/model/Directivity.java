package tymbal.model;

/**
 * A request for the far field from −90° to 90° in one plane through the z axis.
 *
 * @param frequency 0 for the resonance, in a steady state that names no frequency
 * @param azimuth the plane's angle from the x axis towards y
 */
public record Directivity(String name, double frequency, double azimuth) {}
