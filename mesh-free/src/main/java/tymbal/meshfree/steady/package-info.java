/** The steady state: responses over frequency, and the resonances of a membrane in its fluid. */
package tymbal.meshfree.steady;
