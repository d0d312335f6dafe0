# Run gnuplot on this file, in this folder.
set encoding utf8
set datafile separator ','
data = 'bits.csv'
pick(panel, series, y) = column(1) == panel && column(2) == series ? y : NaN
set terminal svg size 1104,378 font 'sans-serif,12' background rgb 'white'
set output 'bits.svg'
set label 1 "The least ratio of a cycle, on 256 nodes and 1,024 arcs" noenhanced at screen 0.5,0.9577 center font ',14'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.0688; set rmargin at screen 0.3134
set bmargin at screen 0.2804; set tmargin at screen 0.8624
set label 3 "input bits" noenhanced at graph 0.5, screen 0.1799 center font ',12.0'
set label 4 "side tests" noenhanced at screen 0.0100, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '40 instances' at graph 1, screen 0.8836 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.13834:652.575]; set logscale x
set xtics (4, 8, 16, 32, 64, 128, 256, 512)
unset logscale y; set yrange [0.535001:1949.53]; set logscale y
set ytics ('1' 1, '10' 10, '100' 100, '1000' 1000, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot NaN, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#CC79A7' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#56B4E9' lw 0.8, \
  data skip 1 using 3:(pick(1, 2, $4)) with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 3, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(1, 4, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(1, 5, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 6, $5)):(0):($6 - $5) with vectors nohead lc rgb '#332288' lw 0.8, \
  data skip 1 using 3:(pick(1, 6, $4)) with linespoints lc rgb '#332288' pt 11 dt (10,3,3,3) lw 1.8 ps 0.7
unset arrow
unset label

set lmargin at screen 0.4022; set rmargin at screen 0.6467
set bmargin at screen 0.2804; set tmargin at screen 0.8624
set label 3 "input bits" noenhanced at graph 0.5, screen 0.1799 center font ',12.0'
set label 4 "arithmetic operations" noenhanced at screen 0.3433, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '40 instances' at graph 1, screen 0.8836 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.13834:652.575]; set logscale x
set xtics (4, 8, 16, 32, 64, 128, 256, 512)
unset logscale y; set yrange [3825.55:1.73225e+07]; set logscale y
set ytics ('10^{4}' 10000, '10^{5}' 100000, '10^{6}' 1e+06, '10^{7}' 1e+07, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot NaN, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#CC79A7' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#56B4E9' lw 0.8, \
  data skip 1 using 3:(pick(2, 2, $4)) with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 3, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(2, 4, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(2, 5, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 6, $5)):(0):($6 - $5) with vectors nohead lc rgb '#332288' lw 0.8, \
  data skip 1 using 3:(pick(2, 6, $4)) with linespoints lc rgb '#332288' pt 11 dt (10,3,3,3) lw 1.8 ps 0.7
unset arrow
unset label

set lmargin at screen 0.7355; set rmargin at screen 0.9801
set bmargin at screen 0.2804; set tmargin at screen 0.8624
set label 3 "input bits" noenhanced at graph 0.5, screen 0.1799 center font ',12.0'
set label 4 "seconds" noenhanced at screen 0.6766, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '40 instances' at graph 1, screen 0.8836 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.13834:652.575]; set logscale x
set xtics (4, 8, 16, 32, 64, 128, 256, 512)
unset logscale y; set yrange [7.23093e-06:3.1994]; set logscale y
set ytics ('10^{-5}' 1e-05, '10^{-4}' 0.0001, '10^{-3}' 0.001, '10^{-2}' 0.01, '10^{-1}' 0.1, '10^{0}' 1, '' 8e-06 1, '' 9e-06 1, '' 2e-05 1, '' 3e-05 1, '' 4e-05 1, '' 5e-05 1, '' 6e-05 1, '' 7e-05 1, '' 8e-05 1, '' 9e-05 1, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '' 2 1, '' 3 1)
plot NaN, \
  data skip 1 using 3:(pick(3, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#CC79A7' lw 0.8, \
  data skip 1 using 3:(pick(3, 1, $4)) with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#56B4E9' lw 0.8, \
  data skip 1 using 3:(pick(3, 2, $4)) with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(3, 3, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(3, 4, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(3, 5, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 6, $5)):(0):($6 - $5) with vectors nohead lc rgb '#332288' lw 0.8, \
  data skip 1 using 3:(pick(3, 6, $4)) with linespoints lc rgb '#332288' pt 11 dt (10,3,3,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.0697,0.1270 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7 title "howard" noenhanced
set key at screen 0.2418,0.1270 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7 title "young-tarjan-orlin" noenhanced
set key at screen 0.4139,0.1270 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
set key at screen 0.5861,0.1270 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.7582,0.1270 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "bisection" noenhanced
set key at screen 0.0697,0.0741 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#332288' pt 11 dt (10,3,3,3) lw 1.8 ps 0.7 title "bisection-log" noenhanced
unset multiplot
unset output

set terminal pdfcairo size 3.40in,3.98in font 'sans-serif,12'
set output 'bits.pdf'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.4673; set tmargin at screen 0.9447
set label 3 "input bits" noenhanced at graph 0.5, screen 0.3719 center font ',12.0'
set label 4 "side tests" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '40 instances' at graph 1, screen 0.9648 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.13834:652.575]; set logscale x
set xtics (4, 8, 16, 32, 64, 128, 256, 512)
unset logscale y; set yrange [0.535001:1949.53]; set logscale y
set ytics ('1' 1, '10' 10, '100' 100, '1000' 1000, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
plot NaN, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#CC79A7' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#56B4E9' lw 0.8, \
  data skip 1 using 3:(pick(1, 2, $4)) with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 3, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(1, 4, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(1, 5, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 6, $5)):(0):($6 - $5) with vectors nohead lc rgb '#332288' lw 0.8, \
  data skip 1 using 3:(pick(1, 6, $4)) with linespoints lc rgb '#332288' pt 11 dt (10,3,3,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.2206,0.3216 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7 title "howard" noenhanced
set key at screen 0.2206,0.2714 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7 title "young-tarjan-orlin" noenhanced
set key at screen 0.2206,0.2211 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
set key at screen 0.2206,0.1709 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.2206,0.1206 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "bisection" noenhanced
set key at screen 0.2206,0.0704 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#332288' pt 11 dt (10,3,3,3) lw 1.8 ps 0.7 title "bisection-log" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.4673; set tmargin at screen 0.9447
set label 3 "input bits" noenhanced at graph 0.5, screen 0.3719 center font ',12.0'
set label 4 "arithmetic operations" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '40 instances' at graph 1, screen 0.9648 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.13834:652.575]; set logscale x
set xtics (4, 8, 16, 32, 64, 128, 256, 512)
unset logscale y; set yrange [3825.55:1.73225e+07]; set logscale y
set ytics ('10^{4}' 10000, '10^{5}' 100000, '10^{6}' 1e+06, '10^{7}' 1e+07, '' 4000 1, '' 5000 1, '' 6000 1, '' 7000 1, '' 8000 1, '' 9000 1, '' 20000 1, '' 30000 1, '' 40000 1, '' 50000 1, '' 60000 1, '' 70000 1, '' 80000 1, '' 90000 1, '' 200000 1, '' 300000 1, '' 400000 1, '' 500000 1, '' 600000 1, '' 700000 1, '' 800000 1, '' 900000 1, '' 2e+06 1, '' 3e+06 1, '' 4e+06 1, '' 5e+06 1, '' 6e+06 1, '' 7e+06 1, '' 8e+06 1, '' 9e+06 1)
plot NaN, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#CC79A7' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#56B4E9' lw 0.8, \
  data skip 1 using 3:(pick(2, 2, $4)) with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 3, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(2, 4, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(2, 5, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 6, $5)):(0):($6 - $5) with vectors nohead lc rgb '#332288' lw 0.8, \
  data skip 1 using 3:(pick(2, 6, $4)) with linespoints lc rgb '#332288' pt 11 dt (10,3,3,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.2206,0.3216 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7 title "howard" noenhanced
set key at screen 0.2206,0.2714 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7 title "young-tarjan-orlin" noenhanced
set key at screen 0.2206,0.2211 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
set key at screen 0.2206,0.1709 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.2206,0.1206 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "bisection" noenhanced
set key at screen 0.2206,0.0704 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#332288' pt 11 dt (10,3,3,3) lw 1.8 ps 0.7 title "bisection-log" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.4673; set tmargin at screen 0.9447
set label 3 "input bits" noenhanced at graph 0.5, screen 0.3719 center font ',12.0'
set label 4 "seconds" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '40 instances' at graph 1, screen 0.9648 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [3.13834:652.575]; set logscale x
set xtics (4, 8, 16, 32, 64, 128, 256, 512)
unset logscale y; set yrange [7.23093e-06:3.1994]; set logscale y
set ytics ('10^{-5}' 1e-05, '10^{-4}' 0.0001, '10^{-3}' 0.001, '10^{-2}' 0.01, '10^{-1}' 0.1, '10^{0}' 1, '' 8e-06 1, '' 9e-06 1, '' 2e-05 1, '' 3e-05 1, '' 4e-05 1, '' 5e-05 1, '' 6e-05 1, '' 7e-05 1, '' 8e-05 1, '' 9e-05 1, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '' 2 1, '' 3 1)
plot NaN, \
  data skip 1 using 3:(pick(3, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#CC79A7' lw 0.8, \
  data skip 1 using 3:(pick(3, 1, $4)) with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#56B4E9' lw 0.8, \
  data skip 1 using 3:(pick(3, 2, $4)) with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(3, 3, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(3, 4, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(3, 5, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 6, $5)):(0):($6 - $5) with vectors nohead lc rgb '#332288' lw 0.8, \
  data skip 1 using 3:(pick(3, 6, $4)) with linespoints lc rgb '#332288' pt 11 dt (10,3,3,3) lw 1.8 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.2206,0.3216 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7 title "howard" noenhanced
set key at screen 0.2206,0.2714 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7 title "young-tarjan-orlin" noenhanced
set key at screen 0.2206,0.2211 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
set key at screen 0.2206,0.1709 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.2206,0.1206 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "bisection" noenhanced
set key at screen 0.2206,0.0704 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#332288' pt 11 dt (10,3,3,3) lw 1.8 ps 0.7 title "bisection-log" noenhanced
unset multiplot
unset output
