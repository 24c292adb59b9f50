/** Names the values that a checkpoint saves, in coordinates that depend on neither bricks nor ranks. */
package tymbal.simd.state;
