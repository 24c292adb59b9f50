/** Shows a membrane's modes as a table and as pictures. */
package tymbal.cli.modes;
