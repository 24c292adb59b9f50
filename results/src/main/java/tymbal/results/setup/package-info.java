/** What a results folder keeps of its case, so that it stands alone. */
package tymbal.results.setup;
