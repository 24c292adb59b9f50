/** The commands and their options. */
package tymbal.cli;
