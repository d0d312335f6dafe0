# Run gnuplot on this file, in this folder.
set encoding utf8
set datafile separator ','
data = 'gap.csv'
pick(panel, series, y) = column(1) == panel && column(2) == series ? y : NaN
set terminal svg size 736,358 font 'sans-serif,12' background rgb 'white'
set output 'gap.svg'
set label 1 "The whole minimax against the fractional one" noenhanced at screen 0.5,0.9553 center font ',14'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.1033; set rmargin at screen 0.4701
set bmargin at screen 0.2402; set tmargin at screen 0.8547
set label 3 "nodes n" noenhanced at graph 0.5, screen 0.1341 center font ',12.0'
set label 4 "gap to the fractional value, in billionths" noenhanced at screen 0.0149, graph 0.5 center rotate by 90 font ',10.2'
set label 5 '80 instances' at graph 1, screen 0.8771 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [9.0125:88.7656]; set logscale x
set xtics (10, 20, 40, 80)
unset logscale y; set yrange [53571.5:1.11852e+09]; set logscale y
set ytics ('10^{5}' 100000, '10^{6}' 1e+06, '10^{7}' 1e+07, '10^{8}' 1e+08, '10^{9}' 1e+09, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1)
plot NaN, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7
unset arrow
unset label

set lmargin at screen 0.6033; set rmargin at screen 0.9701
set bmargin at screen 0.2402; set tmargin at screen 0.8547
set label 3 "nodes n" noenhanced at graph 0.5, screen 0.1341 center font ',12.0'
set label 4 "branchings" noenhanced at screen 0.5149, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '80 instances' at graph 1, screen 0.8771 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [9.0125:88.7656]; set logscale x
set xtics (10, 20, 40, 80)
unset logscale y; set yrange [0.649941:184.632]; set logscale y
set ytics ('1' 1, '10' 10, '100' 100, '' 0.7 1, '' 0.8 1, '' 0.9 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1)
plot NaN, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.3179,0.0782 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "assignment" noenhanced
set key at screen 0.5000,0.0782 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7 title "netgen" noenhanced
unset multiplot
unset output

set terminal pdfcairo size 3.40in,2.98in font 'sans-serif,12'
set output 'gap.pdf'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.2886; set tmargin at screen 0.9262
set label 3 "nodes n" noenhanced at graph 0.5, screen 0.1611 center font ',12.0'
set label 4 "gap to the fractional value, in billionths" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',9.0'
set label 5 '80 instances' at graph 1, screen 0.9530 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [9.0125:88.7656]; set logscale x
set xtics (10, 20, 40, 80)
unset logscale y; set yrange [53571.5:1.11852e+09]; set logscale y
set ytics ('10^{5}' 100000, '10^{6}' 1e+06, '10^{7}' 1e+07, '10^{8}' 1e+08, '10^{9}' 1e+09, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1, '' 2e+07 1, '' 3e+07 1, '' 4e+07 1, '' 5e+07 1, '' 6e+07 1, '' 7e+07 1, '' 8e+07 1, '' 9e+07 1, '' 2e+08 1, '' 3e+08 1, '' 4e+08 1, '' 5e+08 1, '' 6e+08 1, '' 7e+08 1, '' 8e+08 1, '' 9e+08 1)
plot NaN, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.1059,0.0940 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "assignment" noenhanced
set key at screen 0.5000,0.0940 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7 title "netgen" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.2886; set tmargin at screen 0.9262
set label 3 "nodes n" noenhanced at graph 0.5, screen 0.1611 center font ',12.0'
set label 4 "branchings" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '80 instances' at graph 1, screen 0.9530 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [9.0125:88.7656]; set logscale x
set xtics (10, 20, 40, 80)
unset logscale y; set yrange [0.649941:184.632]; set logscale y
set ytics ('1' 1, '10' 10, '100' 100, '' 0.7 1, '' 0.8 1, '' 0.9 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1)
plot NaN, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.1059,0.0940 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "assignment" noenhanced
set key at screen 0.5000,0.0940 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7 title "netgen" noenhanced
unset multiplot
unset output
