/** The unrolled kernels of each degree and precision, which {@code core-simd/regenerate} writes. */
package tymbal.simd.generated;
