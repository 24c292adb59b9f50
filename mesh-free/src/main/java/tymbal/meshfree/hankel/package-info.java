/** How sources on the baffle act at a distance: integrals over the lateral wavenumber, as tables over the distance. */
package tymbal.meshfree.hankel;
