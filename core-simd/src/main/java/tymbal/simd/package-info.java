/** What all kernels share: off-heap fields, polynomial bases, the time step, and the kernels that know no mesh. */
package tymbal.simd;
