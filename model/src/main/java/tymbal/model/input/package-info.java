/** Reads TOML, quantities and tables of numbers, and names the place and the fix of each mistake in them. */
package tymbal.model.input;
