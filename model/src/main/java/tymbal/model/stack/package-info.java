/** The layers of a membrane, and their materials. */
package tymbal.model.stack;
