# Run gnuplot on this file, in this folder.
set encoding utf8
set datafile separator ','
data = 'magnitude.csv'
pick(panel, series, y) = column(1) == panel && column(2) == series ? y : NaN
do for [pass = 1:2] {
if (pass == 1) {
set terminal svg size 728,1010 font 'sans-serif,12' background rgb 'white'
set output 'magnitude.svg'
} else {
set terminal pdfcairo size 7.28in,10.10in font 'sans-serif,12'
set output 'magnitude.pdf'
}
set multiplot
unset key; set border 3 lc rgb '#444444'; set tics out nomirror scale 0.6,0.3
set xtics offset 0,0.3; set ytics offset 0.5,0; set grid lc rgb '#dddddd' lt 1 lw 0.5
set label 1 "Minimax: work against log M, from the smallest numbers up" noenhanced at screen 0.5,0.9842 center font ',14'

set lmargin at screen 0.0989; set rmargin at screen 0.4698
set bmargin at screen 0.7188; set tmargin at screen 0.9366
set label 2 "Random circulations, 10 nodes and 40 arcs" noenhanced at graph 0,1.07 left font ',13'
unset logscale x; set xrange [15.9349:160.729]; set logscale x
set xtics ('20' 20, '50' 50, '100' 100)
unset logscale y; set yrange [2.62128:668.377]; set logscale y
set ytics ('10' 10, '100' 100)
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.6812 center
set label 4 "flow solves" noenhanced at screen 0.0192, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#CC79A7' lw 0.8, \
  data skip 1 using 3:(pick(1, 2, $4)) with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#56B4E9' lw 0.8, \
  data skip 1 using 3:(pick(1, 3, $4)) with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(1, 4, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(1, 5, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 6, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 6, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset label

set lmargin at screen 0.5989; set rmargin at screen 0.9698
set bmargin at screen 0.7188; set tmargin at screen 0.9366
unset logscale x; set xrange [15.9349:160.729]; set logscale x
set xtics ('20' 20, '50' 50, '100' 100)
unset logscale y; set yrange [1.26146e-05:0.51025]; set logscale y
set ytics ('10^{-4}' 0.0001, '10^{-3}' 0.001, '10^{-2}' 0.01, '10^{-1}' 0.1)
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.6812 center
set label 4 "seconds" noenhanced at screen 0.5192, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#CC79A7' lw 0.8, \
  data skip 1 using 3:(pick(2, 2, $4)) with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#56B4E9' lw 0.8, \
  data skip 1 using 3:(pick(2, 3, $4)) with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(2, 4, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(2, 5, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 6, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 6, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset label

set lmargin at screen 0.0989; set rmargin at screen 0.4698
set bmargin at screen 0.4139; set tmargin at screen 0.6317
set label 2 "NETGEN-like networks, 64 nodes and 256 arcs" noenhanced at graph 0,1.07 left font ',13'
unset logscale x; set xrange [18.9224:75.3314]; set logscale x
set xtics ('20' 20, '50' 50)
unset logscale y; set yrange [3.63647:236.493]; set logscale y
set ytics ('5' 5, '10' 10, '20' 20, '50' 50, '100' 100, '200' 200)
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.3762 center
set label 4 "flow solves" noenhanced at screen 0.0192, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(3, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(3, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(3, 4, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(3, 5, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 6, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(3, 6, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset label

set lmargin at screen 0.5989; set rmargin at screen 0.9698
set bmargin at screen 0.4139; set tmargin at screen 0.6317
unset logscale x; set xrange [18.9224:75.3314]; set logscale x
set xtics ('20' 20, '50' 50)
unset logscale y; set yrange [5.21032e-05:4.22992]; set logscale y
set ytics ('10^{-4}' 0.0001, '10^{-3}' 0.001, '10^{-2}' 0.01, '10^{-1}' 0.1, '10^{0}' 1)
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.3762 center
set label 4 "seconds" noenhanced at screen 0.5192, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(4, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(4, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(4, 4, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(4, 5, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 6, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(4, 6, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset label

set lmargin at screen 0.0989; set rmargin at screen 0.4698
set bmargin at screen 0.1089; set tmargin at screen 0.3267
set label 2 "Family F2" noenhanced at graph 0,1.07 left font ',13'
unset logscale x; set xrange [9.23617:155.178]; set logscale x
set xtics ('10' 10, '20' 20, '50' 50, '100' 100)
unset logscale y; set yrange [2.63518:626.903]; set logscale y
set ytics ('10' 10, '100' 100)
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.0713 center
set label 4 "flow solves" noenhanced at screen 0.0192, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(5, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(5, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#CC79A7' lw 0.8, \
  data skip 1 using 3:(pick(5, 2, $4)) with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#56B4E9' lw 0.8, \
  data skip 1 using 3:(pick(5, 3, $4)) with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(5, 4, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(5, 5, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 6, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(5, 6, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset label

set lmargin at screen 0.5989; set rmargin at screen 0.9698
set bmargin at screen 0.1089; set tmargin at screen 0.3267
unset logscale x; set xrange [9.23617:155.178]; set logscale x
set xtics ('10' 10, '20' 20, '50' 50, '100' 100)
unset logscale y; set yrange [5.92407e-06:0.0236398]; set logscale y
set ytics ('10^{-5}' 1e-05, '10^{-4}' 0.0001, '10^{-3}' 0.001, '10^{-2}' 0.01)
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.0713 center
set label 4 "seconds" noenhanced at screen 0.5192, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(6, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(6, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#CC79A7' lw 0.8, \
  data skip 1 using 3:(pick(6, 2, $4)) with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#56B4E9' lw 0.8, \
  data skip 1 using 3:(pick(6, 3, $4)) with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(6, 4, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 5, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(6, 5, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 6, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(6, 6, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.1229,0.0515 left top Left reverse samplen 4
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.3743,0.0515 left top Left reverse samplen 4
plot NaN with linespoints lc rgb '#CC79A7' pt 11 dt (4,3) lw 1.8 ps 0.7 title "parametric-dns" noenhanced
set key at screen 0.6257,0.0515 left top Left reverse samplen 4
plot NaN with linespoints lc rgb '#56B4E9' pt 15 dt (12,4) lw 1.8 ps 0.7 title "parametric-kucera" noenhanced
set key at screen 0.1229,0.0317 left top Left reverse samplen 4
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "bisection" noenhanced
set key at screen 0.3743,0.0317 left top Left reverse samplen 4
plot NaN with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7 title "bisection-early" noenhanced
set key at screen 0.6257,0.0317 left top Left reverse samplen 4
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
unset multiplot
unset output
}
