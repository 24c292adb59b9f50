/** Lays out the pages, each as one HTML file that needs no network. */
package tymbal.report.page;
