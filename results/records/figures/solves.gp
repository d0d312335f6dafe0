# Run gnuplot on this file, in this folder.
set encoding utf8
set datafile separator ','
data = 'solves.csv'
pick(panel, series, y) = column(1) == panel && column(2) == series ? y : NaN
set terminal svg size 560,1010 font 'sans-serif,12' background rgb 'white'
set output 'solves.svg'
set label 1 "Flow solves on the hardest instances found with two nodes" noenhanced at screen 0.5,0.9842 center font ',14'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.1357; set rmargin at screen 0.9607
set bmargin at screen 0.7109; set tmargin at screen 0.9287
set label 2 "Hunted against newton" noenhanced at screen 0.1357,0.9535 left font ',12.0'
set label 3 "arcs m" noenhanced at graph 0.5, screen 0.6733 center font ',12.0'
set label 4 "flow solves" noenhanced at screen 0.0196, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '4 instances' at graph 1, screen 0.9366 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.73213:17.1484]; set logscale x
set xtics (4, 8, 12, 16)
unset logscale y; set yrange [4.41351:22.6577]; set logscale y
set ytics ('5' 5, '10' 10, '20' 20, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
plot NaN, \
  data skip 1 using 3:(pick(1, 4, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#AA3377' lw 0.8, \
  data skip 1 using 3:(pick(1, 2, $4)) with linespoints lc rgb '#AA3377' pt 5 dt (14,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(1, 3, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7
unset arrow
unset label

set lmargin at screen 0.1357; set rmargin at screen 0.9607
set bmargin at screen 0.3980; set tmargin at screen 0.6158
set label 2 "Hunted against hybrid" noenhanced at screen 0.1357,0.6406 left font ',12.0'
set label 3 "arcs m" noenhanced at graph 0.5, screen 0.3604 center font ',12.0'
set label 4 "flow solves" noenhanced at screen 0.0196, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '4 instances' at graph 1, screen 0.6238 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.73213:17.1484]; set logscale x
set xtics (4, 8, 12, 16)
unset logscale y; set yrange [4.39418:23.8953]; set logscale y
set ytics ('5' 5, '10' 10, '20' 20, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
plot NaN, \
  data skip 1 using 3:(pick(2, 4, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#AA3377' lw 0.8, \
  data skip 1 using 3:(pick(2, 2, $4)) with linespoints lc rgb '#AA3377' pt 5 dt (14,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(2, 3, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7
unset arrow
unset label

set lmargin at screen 0.1357; set rmargin at screen 0.9607
set bmargin at screen 0.0851; set tmargin at screen 0.3030
set label 2 "Hunted against parametric" noenhanced at screen 0.1357,0.3277 left font ',12.0'
set label 3 "arcs m" noenhanced at graph 0.5, screen 0.0475 center font ',12.0'
set label 4 "flow solves" noenhanced at screen 0.0196, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '4 instances' at graph 1, screen 0.3109 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.73213:17.1484]; set logscale x
set xtics (4, 8, 12, 16)
unset logscale y; set yrange [3.05128:106.185]; set logscale y
set ytics ('5' 5, '10' 10, '20' 20, '50' 50, '100' 100, '' 4 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 30 1, '' 40 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1)
plot NaN, \
  data skip 1 using 3:(pick(3, 4, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(3, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(3, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#AA3377' lw 0.8, \
  data skip 1 using 3:(pick(3, 2, $4)) with linespoints lc rgb '#AA3377' pt 5 dt (14,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(3, 3, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.0214,0.0277 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
set key at screen 0.2607,0.0277 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#AA3377' pt 5 dt (14,3) lw 1.8 ps 0.7 title "hybrid" noenhanced
set key at screen 0.5000,0.0277 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.7393,0.0277 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 4 dt solid title "m + 1" noenhanced
unset multiplot
unset output

set terminal pdfcairo size 3.40in,3.38in font 'sans-serif,12'
set output 'solves.pdf'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.3136; set tmargin at screen 0.8757
set label 2 "Hunted against newton" noenhanced at screen 0.0235,0.9497 left font ',12.0'
set label 3 "arcs m" noenhanced at graph 0.5, screen 0.2012 center font ',12.0'
set label 4 "flow solves" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '4 instances' at graph 1, screen 0.8994 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.73213:17.1484]; set logscale x
set xtics (4, 8, 12, 16)
unset logscale y; set yrange [4.41351:22.6577]; set logscale y
set ytics ('5' 5, '10' 10, '20' 20, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
plot NaN, \
  data skip 1 using 3:(pick(1, 4, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#AA3377' lw 0.8, \
  data skip 1 using 3:(pick(1, 2, $4)) with linespoints lc rgb '#AA3377' pt 5 dt (14,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(1, 3, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.1059,0.1420 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
set key at screen 0.5000,0.1420 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#AA3377' pt 5 dt (14,3) lw 1.8 ps 0.7 title "hybrid" noenhanced
set key at screen 0.1059,0.0828 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.5000,0.0828 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 4 dt solid title "m + 1" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.3136; set tmargin at screen 0.8757
set label 2 "Hunted against hybrid" noenhanced at screen 0.0235,0.9497 left font ',12.0'
set label 3 "arcs m" noenhanced at graph 0.5, screen 0.2012 center font ',12.0'
set label 4 "flow solves" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '4 instances' at graph 1, screen 0.8994 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.73213:17.1484]; set logscale x
set xtics (4, 8, 12, 16)
unset logscale y; set yrange [4.39418:23.8953]; set logscale y
set ytics ('5' 5, '10' 10, '20' 20, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
plot NaN, \
  data skip 1 using 3:(pick(2, 4, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#AA3377' lw 0.8, \
  data skip 1 using 3:(pick(2, 2, $4)) with linespoints lc rgb '#AA3377' pt 5 dt (14,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(2, 3, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.1059,0.1420 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
set key at screen 0.5000,0.1420 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#AA3377' pt 5 dt (14,3) lw 1.8 ps 0.7 title "hybrid" noenhanced
set key at screen 0.1059,0.0828 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.5000,0.0828 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 4 dt solid title "m + 1" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.3136; set tmargin at screen 0.8757
set label 2 "Hunted against parametric" noenhanced at screen 0.0235,0.9497 left font ',12.0'
set label 3 "arcs m" noenhanced at graph 0.5, screen 0.2012 center font ',12.0'
set label 4 "flow solves" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '4 instances' at graph 1, screen 0.8994 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.73213:17.1484]; set logscale x
set xtics (4, 8, 12, 16)
unset logscale y; set yrange [3.05128:106.185]; set logscale y
set ytics ('5' 5, '10' 10, '20' 20, '50' 50, '100' 100, '' 4 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 30 1, '' 40 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1)
plot NaN, \
  data skip 1 using 3:(pick(3, 4, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(3, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(3, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#AA3377' lw 0.8, \
  data skip 1 using 3:(pick(3, 2, $4)) with linespoints lc rgb '#AA3377' pt 5 dt (14,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(3, 3, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.1059,0.1420 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
set key at screen 0.5000,0.1420 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#AA3377' pt 5 dt (14,3) lw 1.8 ps 0.7 title "hybrid" noenhanced
set key at screen 0.1059,0.0828 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.5000,0.0828 left top Left reverse samplen 4 font ',12.0'
plot NaN with lines lc rgb '#bbbbbb' lw 4 dt solid title "m + 1" noenhanced
unset multiplot
unset output
