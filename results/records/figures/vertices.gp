# Run gnuplot on this file, in this folder.
set encoding utf8
set datafile separator ','
data = 'vertices.csv'
pick(panel, series, y) = column(1) == panel && column(2) == series ? y : NaN
set terminal svg size 560,358 font 'sans-serif,12' background rgb 'white'
set output 'vertices.svg'
set label 1 "The longest frontiers found with two nodes" noenhanced at screen 0.5,0.9553 center font ',14'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.1357; set rmargin at screen 0.9607
set bmargin at screen 0.2402; set tmargin at screen 0.8547
set label 3 "arcs m" noenhanced at graph 0.5, screen 0.1341 center font ',12.0'
set label 4 "vertices" noenhanced at screen 0.0196, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '4 instances' at graph 1, screen 0.8771 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.73213:17.1484]; set logscale x
set xtics (4, 8, 12, 16)
unset logscale y; set yrange [3.75342:161.187]; set logscale y
set ytics ('5' 5, '10' 10, '20' 20, '50' 50, '100' 100, '' 4 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 30 1, '' 40 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1)
plot NaN, \
  data skip 1 using 3:(pick(1, 2, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(1, 3, $4)) with lines lc rgb '#bbbbbb' lw 2 dt (6,6), \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.0661,0.0782 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "paraflow" noenhanced
set key at screen 0.3554,0.0782 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 4 dt solid title "m + 1" noenhanced
set key at screen 0.6446,0.0782 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 2 dt (6,6) title "m(m − 1)/2 + 1" noenhanced
unset multiplot
unset output

set terminal pdfcairo size 3.40in,3.18in font 'sans-serif,12'
set output 'vertices.pdf'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.3333; set tmargin at screen 0.9308
set label 3 "arcs m" noenhanced at graph 0.5, screen 0.2138 center font ',12.0'
set label 4 "vertices" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '4 instances' at graph 1, screen 0.9560 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.73213:17.1484]; set logscale x
set xtics (4, 8, 12, 16)
unset logscale y; set yrange [3.75342:161.187]; set logscale y
set ytics ('5' 5, '10' 10, '20' 20, '50' 50, '100' 100, '' 4 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 30 1, '' 40 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1)
plot NaN, \
  data skip 1 using 3:(pick(1, 2, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(1, 3, $4)) with lines lc rgb '#bbbbbb' lw 2 dt (6,6), \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.0235,0.1509 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "paraflow" noenhanced
set key at screen 0.5000,0.1509 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 4 dt solid title "m + 1" noenhanced
set key at screen 0.0235,0.0881 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 2 dt (6,6) title "m(m − 1)/2 + 1" noenhanced
unset multiplot
unset output
