// The domain of lopsided.toml as two blocks whose faces do not match. The sides and the bottom absorb.
SetFactory("OpenCASCADE");
Box(1) = {-400, -900, -120, 800, 1800, 120};
Box(2) = {-400, -900, -400, 800, 1800, 280};
Transfinite Curve{9:12} = 14; Transfinite Curve{2:8:2} = 30; Transfinite Curve{1:7:2} = 4;
Transfinite Curve{21:24} = 8; Transfinite Curve{14:20:2} = 16; Transfinite Curve{13:19:2} = 5;
Transfinite Surface{:}; Recombine Surface{:}; Transfinite Volume{:};
Physical Volume("water") = {1, 2};
Physical Surface("absorbing") = {1:4, 7:11};
