/** Writes and reads CSV and JSON, and says what is wrong with a stored file. */
package tymbal.results.text;
