/** The public interface: loads a case, runs it, and reads its results. */
package tymbal.api;
