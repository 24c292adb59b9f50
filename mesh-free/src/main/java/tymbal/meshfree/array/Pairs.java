package tymbal.meshfree.array;

/** Pairs of different sites, each in one order. */
@SuppressWarnings("ArrayRecordComponent")
record Pairs(int[] first, int[] second) {
    /** Diagonal by diagonal, so that no block must wait for the sum of the one before. */
    static Pairs all(int sites) {
        int count = Math.toIntExact(sites * (sites - 1L) / 2);
        Pairs pairs = new Pairs(new int[count], new int[count]);
        int n = 0;
        for (int apart = 1; apart < sites; apart++) {
            for (int site = 0; site + apart < sites; site++, n++) {
                pairs.first[n] = site;
                pairs.second[n] = site + apart;
            }
        }
        return pairs;
    }

    int count() {
        return first.length;
    }
}
