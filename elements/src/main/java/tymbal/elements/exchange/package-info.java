/** The values that pass between bricks. */
package tymbal.elements.exchange;
