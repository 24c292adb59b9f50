// A cube of water, of n x n x n elements of 50 um. Give n with -setnumber.
width = 50 * n;
Point(1) = {-width / 2, -width / 2, 0};
edge[] = Extrude {width, 0, 0} { Point{1}; Layers{n}; };
top[] = Extrude {0, width, 0} { Curve{edge[1]}; Layers{n}; Recombine; };
box[] = Extrude {0, 0, -width} { Surface{top[1]}; Layers{n}; Recombine; };
Physical Volume("water") = {box[1]};
