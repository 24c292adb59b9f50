/** The checked records of a case, in SI units, and the readers that make them from its keys and tables. */
package tymbal.model;
