/** Steps the modes of the membranes of an array, and the circuits of its channels. */
package tymbal.pmut.array;
