# Run gnuplot on this file, in this folder.
set encoding utf8
set datafile separator ','
data = 'points.csv'
pick(panel, series, y) = column(1) == panel && column(2) == series ? y : NaN
set terminal svg size 736,358 font 'sans-serif,12' background rgb 'white'
set output 'points.svg'
set label 1 "The efficient outcomes of whole flows" noenhanced at screen 0.5,0.9553 center font ',14'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.1033; set rmargin at screen 0.4701
set bmargin at screen 0.2402; set tmargin at screen 0.8547
set label 3 "nodes n" noenhanced at graph 0.5, screen 0.1341 center font ',12.0'
set label 4 "efficient points" noenhanced at screen 0.0149, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '80 instances' at graph 1, screen 0.8771 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [9.0125:88.7656]; set logscale x
set xtics (10, 20, 40, 80)
unset logscale y; set yrange [1.5003:13239.3]; set logscale y
set ytics ('10' 10, '100' 100, '1000' 1000, '10000' 10000, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1)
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
unset logscale y; set yrange [1.17917:244751]; set logscale y
set ytics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '10^{4}' 10000, '10^{5}' 100000, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '' 200000 1)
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
set output 'points.pdf'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.2886; set tmargin at screen 0.9262
set label 3 "nodes n" noenhanced at graph 0.5, screen 0.1611 center font ',12.0'
set label 4 "efficient points" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '80 instances' at graph 1, screen 0.9530 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [9.0125:88.7656]; set logscale x
set xtics (10, 20, 40, 80)
unset logscale y; set yrange [1.5003:13239.3]; set logscale y
set ytics ('10' 10, '100' 100, '1000' 1000, '10000' 10000, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1)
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
unset logscale y; set yrange [1.17917:244751]; set logscale y
set ytics ('10^{1}' 10, '10^{2}' 100, '10^{3}' 1000, '10^{4}' 10000, '10^{5}' 100000, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1, '' 2000 1, '' 3000 1, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '' 200000 1)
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
