/** A brick, and what acts on it whatever its elements: seams, membranes, sources and losses. */
package tymbal.elements.brick;
