package tymbal.meshfree.layers;

/**
 * How all that lies beneath a level plane answers its motion, which is u sin kx along the plane and w cos kx downwards.
 * It takes a pressure of uw · u + ww · w, and a shear traction of uu · u + uw · w. The pressure at the depth that is
 * asked for is then heardU · u + heardW · w.
 */
final class Load {
    final Register uu = new Register();
    final Register uw = new Register();
    final Register ww = new Register();
    final Register heardU = new Register();
    final Register heardW = new Register();

    /** The plane cannot move, and the stiffnesses mean nothing. */
    boolean rigid;

    /** Of a rigid wall. */
    void reset() {
        rigid = true;
        uu.set(0, 0);
        uw.set(0, 0);
        heardU.set(0, 0);
        heardW.set(0, 0);
    }

    /** Lets the face of a solid slide, until it bears no shear. */
    void slip() {
        Register slide = uu.invert().multiply(uw);
        ww.subtractProduct(uw, slide);
        heardW.subtractProduct(heardU, slide);
        uu.set(0, 0);
        uw.set(0, 0);
        heardU.set(0, 0);
    }
}
