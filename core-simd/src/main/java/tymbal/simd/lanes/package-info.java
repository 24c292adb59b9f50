/**
 * Complex arithmetic with another problem, usually another frequency, in each lane. A complex value is a vector of real
 * parts followed by one of imaginary parts, and no lane ever meets another.
 */
package tymbal.simd.lanes;
