/** What a method of solving must offer, and the run around it that is the same for all methods. */
module tymbal.solver {
    requires jdk.management;
}
