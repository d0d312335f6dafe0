# Run gnuplot on this file, in this folder.
set encoding utf8
set datafile separator ','
data = 'headline.csv'
pick(panel, series, y) = column(1) == panel && column(2) == series ? y : NaN
do for [pass = 1:2] {
if (pass == 1) {
set terminal svg size 1092,682 font 'sans-serif,12' background rgb 'white'
set output 'headline.svg'
} else {
set terminal pdfcairo size 10.92in,6.82in font 'sans-serif,12'
set output 'headline.pdf'
}
set multiplot
unset key; set border 3 lc rgb '#444444'; set tics out nomirror scale 0.6,0.3
set xtics offset 0,0.3; set ytics offset 0.5,0; set grid lc rgb '#dddddd' lt 1 lw 0.5
set label 1 "Exact minimax flow: work against the size of the numbers" noenhanced at screen 0.5,0.9765 center font ',14'

set lmargin at screen 0.0659; set rmargin at screen 0.3132
set bmargin at screen 0.5836; set tmargin at screen 0.9062
set label 2 "Random costs on 5 nodes and 12 arcs" noenhanced at graph 0,1.07 left font ',13'
unset logscale x; set xrange [12.9213:5400.78]; set logscale x
set xtics ('100' 100, '1000' 1000)
unset logscale y; set yrange [1.9413:25382.9]; set logscale y
set ytics ('10' 10, '100' 100, '1000' 1000, '10000' 10000)
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.5279 center
set label 4 "flow solves" noenhanced at screen 0.0128, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(1, 5, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(1, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(1, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 4, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset label

set lmargin at screen 0.3993; set rmargin at screen 0.6465
set bmargin at screen 0.5836; set tmargin at screen 0.9062
unset logscale x; set xrange [12.9213:5400.78]; set logscale x
set xtics ('100' 100, '1000' 1000)
unset logscale y; set yrange [606.438:3.82901e+07]; set logscale y
set ytics ('10^{3}' 1000, '10^{4}' 10000, '10^{5}' 100000, '10^{6}' 1e+06, '10^{7}' 1e+07)
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.5279 center
set label 4 "arithmetic operations" noenhanced at screen 0.3462, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(2, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(2, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 4, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset label

set lmargin at screen 0.7326; set rmargin at screen 0.9799
set bmargin at screen 0.5836; set tmargin at screen 0.9062
unset logscale x; set xrange [12.9213:5400.78]; set logscale x
set xtics ('100' 100, '1000' 1000)
unset logscale y; set yrange [7.69669e-06:26.5052]; set logscale y
set ytics ('10^{-5}' 1e-05, '10^{-4}' 0.0001, '10^{-3}' 0.001, '10^{-2}' 0.01, '10^{-1}' 0.1, '10^{0}' 1, '10^{1}' 10)
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.5279 center
set label 4 "seconds" noenhanced at screen 0.6795, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(3, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(3, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(3, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(3, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(3, 4, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset label

set lmargin at screen 0.0659; set rmargin at screen 0.3132
set bmargin at screen 0.1320; set tmargin at screen 0.4545
set label 2 "Family F2, whose joint points crowd together" noenhanced at graph 0,1.07 left font ',13'
unset logscale x; set xrange [12.5226:5408.15]; set logscale x
set xtics ('100' 100, '1000' 1000)
unset logscale y; set yrange [1.94133:25378.4]; set logscale y
set ytics ('10' 10, '100' 100, '1000' 1000, '10000' 10000)
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.0762 center
set label 4 "flow solves" noenhanced at screen 0.0128, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(4, 5, $4)) with lines lc rgb '#bbbbbb' lw 4 dt solid, \
  data skip 1 using 3:(pick(4, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(4, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(4, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(4, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(4, 4, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset label

set lmargin at screen 0.3993; set rmargin at screen 0.6465
set bmargin at screen 0.1320; set tmargin at screen 0.4545
unset logscale x; set xrange [12.5226:5408.15]; set logscale x
set xtics ('100' 100, '1000' 1000)
unset logscale y; set yrange [126.363:9.69958e+06]; set logscale y
set ytics ('10^{3}' 1000, '10^{4}' 10000, '10^{5}' 100000, '10^{6}' 1e+06)
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.0762 center
set label 4 "arithmetic operations" noenhanced at screen 0.3462, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(5, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(5, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(5, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(5, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(5, 4, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset label

set lmargin at screen 0.7326; set rmargin at screen 0.9799
set bmargin at screen 0.1320; set tmargin at screen 0.4545
unset logscale x; set xrange [12.5226:5408.15]; set logscale x
set xtics ('100' 100, '1000' 1000)
unset logscale y; set yrange [5.25367e-06:3.37788]; set logscale y
set ytics ('10^{-5}' 1e-05, '10^{-4}' 0.0001, '10^{-3}' 0.001, '10^{-2}' 0.01, '10^{-1}' 0.1, '10^{0}' 1)
set label 3 "log₂ M" noenhanced at graph 0.5, screen 0.0762 center
set label 4 "seconds" noenhanced at screen 0.6795, graph 0.5 center rotate by 90
plot NaN, \
  data skip 1 using 3:(pick(6, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#0072B2' lw 0.8, \
  data skip 1 using 3:(pick(6, 1, $4)) with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#D55E00' lw 0.8, \
  data skip 1 using 3:(pick(6, 2, $4)) with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 3, $5)):(0):($6 - $5) with vectors nohead lc rgb '#E69F00' lw 0.8, \
  data skip 1 using 3:(pick(6, 3, $4)) with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 4, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(6, 4, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.1131,0.0469 left top Left reverse samplen 4
plot NaN with linespoints lc rgb '#0072B2' pt 7 dt solid lw 1.8 ps 0.7 title "parametric" noenhanced
set key at screen 0.2679,0.0469 left top Left reverse samplen 4
plot NaN with linespoints lc rgb '#D55E00' pt 5 dt (8,4) lw 1.8 ps 0.7 title "bisection" noenhanced
set key at screen 0.4226,0.0469 left top Left reverse samplen 4
plot NaN with linespoints lc rgb '#E69F00' pt 9 dt (8,3,1,3) lw 1.8 ps 0.7 title "bisection-early" noenhanced
set key at screen 0.5774,0.0469 left top Left reverse samplen 4
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "newton" noenhanced
set key at screen 0.7321,0.0469 left top Left reverse samplen 4
plot NaN with lines lc rgb '#bbbbbb' lw 4 dt solid title "3 log₂ M" noenhanced
unset multiplot
unset output
}
