# Run gnuplot on this file, in this folder.
set encoding utf8
set datafile separator ','
data = 'doubles.csv'
pick(panel, series, y) = column(1) == panel && column(2) == series ? y : NaN
do for [pass = 1:2] {
if (pass == 1) {
set terminal svg size 729,352 font 'sans-serif,12' background rgb 'white'
set output 'doubles.svg'
} else {
set terminal pdfcairo size 7.29in,3.52in font 'sans-serif,12'
set output 'doubles.pdf'
}
set multiplot
unset key; set border 3 lc rgb '#444444'; set tics out nomirror scale 0.6,0.3
set xtics offset 0,0.3; set ytics offset 0.5,0; set grid lc rgb '#dddddd' lt 1 lw 0.5
set label 1 "Minimax on doubles: how often it misses by more than a billionth, and the mean error" noenhanced at screen 0.5,0.9545 center font ',14'

set lmargin at screen 0.0988; set rmargin at screen 0.4698
set bmargin at screen 0.2557; set tmargin at screen 0.8807
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [-0.09:1.09]
set ytics autofreq
set label 3 "input bits" noenhanced at graph 0.5, screen 0.1477 center
set label 4 "share of wrong answers" noenhanced at screen 0.0192, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(1, 2, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(1, 3, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7
unset label

set lmargin at screen 0.5988; set rmargin at screen 0.9698
set bmargin at screen 0.2557; set tmargin at screen 0.8807
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [2.58523e-22:3.43513e+06]; set logscale y
set ytics ('10^{-20}' 1e-20, '10^{-15}' 1e-15, '10^{-10}' 1e-10, '10^{-5}' 1e-05, '10^{0}' 1, '10^{5}' 100000)
set label 3 "input bits" noenhanced at graph 0.5, screen 0.1477 center
set label 4 "relative error" noenhanced at screen 0.5192, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(2, 2, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(2, 3, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.2242,0.0909 left top Left reverse samplen 4
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "netgen" noenhanced
set key at screen 0.4081,0.0909 left top Left reverse samplen 4
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "degenerate" noenhanced
set key at screen 0.5919,0.0909 left top Left reverse samplen 4
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "f2" noenhanced
unset multiplot
unset output
}
