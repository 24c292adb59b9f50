/** The results folder: the names of its files and columns, and how they are written, read and published. */
module tymbal.results {
    requires com.google.gson;
    requires org.apache.commons.csv;
}
