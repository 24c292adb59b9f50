/** A membrane reduced to a few modes, with their shapes, whether solved for or given in the case. */
package tymbal.pmut.shape;
