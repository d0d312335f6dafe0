# Run gnuplot on this file, in this folder.
set encoding utf8
set datafile separator ','
data = 'doubles.csv'
pick(panel, series, y) = column(1) == panel && column(2) == series ? y : NaN
set terminal svg size 769,1010 font 'sans-serif,12' background rgb 'white'
set output 'doubles.svg'
set label 1 "Minimax by 'newton' on 'simplex' in doubles, with the tolerance 2⁻³⁶ (default) and with 0" noenhanced at screen 0.5,0.9842 center font ',14'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.0988; set rmargin at screen 0.4714
set bmargin at screen 0.7109; set tmargin at screen 0.9287
set label 2 "netgen" noenhanced at screen 0.0988,0.9535 left font ',12.0'
set label 3 "input bits" noenhanced at graph 0.5, screen 0.6733 center font ',12.0'
set label 4 "share of wrong answers" noenhanced at screen 0.0143, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '130 instances' at graph 1, screen 0.9366 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [-0.5:0.5]
set ytics 1
plot NaN, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7
unset arrow
unset label

set lmargin at screen 0.5988; set rmargin at screen 0.9714
set bmargin at screen 0.7109; set tmargin at screen 0.9287
set label 3 "input bits" noenhanced at graph 0.5, screen 0.6733 center font ',12.0'
set label 4 "relative error" noenhanced at screen 0.5143, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '130 instances' at graph 1, screen 0.9366 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [4.50461e-20:3.80055e-15]; set logscale y
set ytics ('10^{-19}' 1e-19, '10^{-18}' 1e-18, '10^{-17}' 1e-17, '10^{-16}' 1e-16, '10^{-15}' 1e-15, '' 5e-20 1, '' 6e-20 1, '' 7e-20 1, '' 8e-20 1, '' 9e-20 1, '' 2e-19 1, '' 3e-19 1, '' 4e-19 1, '' 5e-19 1, '' 6e-19 1, '' 7e-19 1, '' 8e-19 1, '' 9e-19 1, '' 2e-18 1, '' 3e-18 1, '' 4e-18 1, '' 5e-18 1, '' 6e-18 1, '' 7e-18 1, '' 8e-18 1, '' 9e-18 1, '' 2e-17 1, '' 3e-17 1, '' 4e-17 1, '' 5e-17 1, '' 6e-17 1, '' 7e-17 1, '' 8e-17 1, '' 9e-17 1, '' 2e-16 1, '' 3e-16 1, '' 4e-16 1, '' 5e-16 1, '' 6e-16 1, '' 7e-16 1, '' 8e-16 1, '' 9e-16 1, '' 2e-15 1, '' 3e-15 1)
plot NaN, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7
unset arrow
unset label

set lmargin at screen 0.0988; set rmargin at screen 0.4714
set bmargin at screen 0.3980; set tmargin at screen 0.6158
set label 2 "degenerate" noenhanced at screen 0.0988,0.6406 left font ',12.0'
set label 3 "input bits" noenhanced at graph 0.5, screen 0.3604 center font ',12.0'
set label 4 "share of wrong answers" noenhanced at screen 0.0143, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '130 instances' at graph 1, screen 0.6238 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [-0.09:1.09]
set ytics autofreq
plot NaN, \
  data skip 1 using 3:(pick(3, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(3, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(3, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7
unset arrow
unset label

set lmargin at screen 0.5988; set rmargin at screen 0.9714
set bmargin at screen 0.3980; set tmargin at screen 0.6158
set label 3 "input bits" noenhanced at graph 0.5, screen 0.3604 center font ',12.0'
set label 4 "relative error" noenhanced at screen 0.5143, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '130 instances' at graph 1, screen 0.6238 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [3.62455e-19:626699]; set logscale y
set ytics ('10^{-16}' 1e-16, '10^{-12}' 1e-12, '10^{-8}' 1e-08, '10^{-4}' 0.0001, '10^{0}' 1, '10^{4}' 10000)
plot NaN, \
  data skip 1 using 3:(pick(4, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(4, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(4, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7, \
  data skip 1 using 3:(pick(4, 2, $8 > 0 ? 205259 : NaN)) with points lc rgb '#009E73' pt 2 lw 1.6 ps 1.10
unset arrow
unset label

set lmargin at screen 0.0988; set rmargin at screen 0.4714
set bmargin at screen 0.0851; set tmargin at screen 0.3030
set label 2 "crowded" noenhanced at screen 0.0988,0.3277 left font ',12.0'
set label 3 "input bits" noenhanced at graph 0.5, screen 0.0475 center font ',12.0'
set label 4 "share of wrong answers" noenhanced at screen 0.0143, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '130 instances' at graph 1, screen 0.3109 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [-0.09:1.09]
set ytics autofreq
plot NaN, \
  data skip 1 using 3:(pick(5, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(5, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(5, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7
unset arrow
unset label

set lmargin at screen 0.5988; set rmargin at screen 0.9714
set bmargin at screen 0.0851; set tmargin at screen 0.3030
set label 3 "input bits" noenhanced at graph 0.5, screen 0.0475 center font ',12.0'
set label 4 "relative error" noenhanced at screen 0.5143, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '130 instances' at graph 1, screen 0.3109 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [8.63155e-21:1.27625e-11]; set logscale y
set ytics ('10^{-20}' 1e-20, '10^{-18}' 1e-18, '10^{-16}' 1e-16, '10^{-14}' 1e-14, '10^{-12}' 1e-12)
plot NaN, \
  data skip 1 using 3:(pick(6, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(6, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(6, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7, \
  data skip 1 using 3:(pick(6, 2, $8 > 0 ? 8.36639e-12 : NaN)) with points lc rgb '#009E73' pt 2 lw 1.6 ps 1.10
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.0338,0.0277 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "default" noenhanced
set key at screen 0.3446,0.0277 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7 title "0" noenhanced
set key at screen 0.6554,0.0277 left top Left reverse samplen 4 font ',12.0'
plot NaN with points pt 2 lw 1.6 ps 0.9 lc rgb 'black' title "hit a limit, or no answer" noenhanced
unset multiplot
unset output

set terminal pdfcairo size 3.40in,3.58in font 'sans-serif,12'
set output 'doubles.pdf'
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.3520; set tmargin at screen 0.8827
set label 2 "netgen" noenhanced at screen 0.0235,0.9525 left font ',12.0'
set label 3 "input bits" noenhanced at graph 0.5, screen 0.2458 center font ',12.0'
set label 4 "share of wrong answers" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '130 instances' at graph 1, screen 0.9050 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [-0.5:0.5]
set ytics 1
plot NaN, \
  data skip 1 using 3:(pick(1, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(1, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(1, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.1485,0.1899 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "default" noenhanced
set key at screen 0.1485,0.1341 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7 title "0" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.3520; set tmargin at screen 0.8827
set label 2 "netgen" noenhanced at screen 0.0235,0.9525 left font ',12.0'
set label 3 "input bits" noenhanced at graph 0.5, screen 0.2458 center font ',12.0'
set label 4 "relative error" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '130 instances' at graph 1, screen 0.9050 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [4.50461e-20:3.80055e-15]; set logscale y
set ytics ('10^{-19}' 1e-19, '10^{-18}' 1e-18, '10^{-17}' 1e-17, '10^{-16}' 1e-16, '10^{-15}' 1e-15, '' 5e-20 1, '' 6e-20 1, '' 7e-20 1, '' 8e-20 1, '' 9e-20 1, '' 2e-19 1, '' 3e-19 1, '' 4e-19 1, '' 5e-19 1, '' 6e-19 1, '' 7e-19 1, '' 8e-19 1, '' 9e-19 1, '' 2e-18 1, '' 3e-18 1, '' 4e-18 1, '' 5e-18 1, '' 6e-18 1, '' 7e-18 1, '' 8e-18 1, '' 9e-18 1, '' 2e-17 1, '' 3e-17 1, '' 4e-17 1, '' 5e-17 1, '' 6e-17 1, '' 7e-17 1, '' 8e-17 1, '' 9e-17 1, '' 2e-16 1, '' 3e-16 1, '' 4e-16 1, '' 5e-16 1, '' 6e-16 1, '' 7e-16 1, '' 8e-16 1, '' 9e-16 1, '' 2e-15 1, '' 3e-15 1)
plot NaN, \
  data skip 1 using 3:(pick(2, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(2, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(2, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.1485,0.1899 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "default" noenhanced
set key at screen 0.1485,0.1341 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7 title "0" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.3520; set tmargin at screen 0.8827
set label 2 "degenerate" noenhanced at screen 0.0235,0.9525 left font ',12.0'
set label 3 "input bits" noenhanced at graph 0.5, screen 0.2458 center font ',12.0'
set label 4 "share of wrong answers" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '130 instances' at graph 1, screen 0.9050 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [-0.09:1.09]
set ytics autofreq
plot NaN, \
  data skip 1 using 3:(pick(3, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(3, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(3, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(3, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.1485,0.1899 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "default" noenhanced
set key at screen 0.1485,0.1341 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7 title "0" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.3520; set tmargin at screen 0.8827
set label 2 "degenerate" noenhanced at screen 0.0235,0.9525 left font ',12.0'
set label 3 "input bits" noenhanced at graph 0.5, screen 0.2458 center font ',12.0'
set label 4 "relative error" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '130 instances' at graph 1, screen 0.9050 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [3.62455e-19:626699]; set logscale y
set ytics ('10^{-16}' 1e-16, '10^{-12}' 1e-12, '10^{-8}' 1e-08, '10^{-4}' 0.0001, '10^{0}' 1, '10^{4}' 10000)
plot NaN, \
  data skip 1 using 3:(pick(4, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(4, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(4, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(4, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7, \
  data skip 1 using 3:(pick(4, 2, $8 > 0 ? 205259 : NaN)) with points lc rgb '#009E73' pt 2 lw 1.6 ps 1.10
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.1485,0.1899 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "default" noenhanced
set key at screen 0.1485,0.1341 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7 title "0" noenhanced
set key at screen 0.1485,0.0782 left top Left reverse samplen 4 font ',12.0'
plot NaN with points pt 2 lw 1.6 ps 0.9 lc rgb 'black' title "hit a limit, or no answer" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.3520; set tmargin at screen 0.8827
set label 2 "crowded" noenhanced at screen 0.0235,0.9525 left font ',12.0'
set label 3 "input bits" noenhanced at graph 0.5, screen 0.2458 center font ',12.0'
set label 4 "share of wrong answers" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '130 instances' at graph 1, screen 0.9050 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [-0.09:1.09]
set ytics autofreq
plot NaN, \
  data skip 1 using 3:(pick(5, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(5, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(5, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(5, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.1485,0.1899 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "default" noenhanced
set key at screen 0.1485,0.1341 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7 title "0" noenhanced
unset multiplot
set multiplot
unset key; set border 3 lc rgb '#444444'
set xtics out nomirror scale 0.6,0.3 offset 0,0.3
set ytics out nomirror scale 0.6,0.3 offset 0.5,0
set grid lc rgb '#dddddd' lt 1 lw 0.5

set lmargin at screen 0.2235; set rmargin at screen 0.9353
set bmargin at screen 0.3520; set tmargin at screen 0.8827
set label 2 "crowded" noenhanced at screen 0.0235,0.9525 left font ',12.0'
set label 3 "input bits" noenhanced at graph 0.5, screen 0.2458 center font ',12.0'
set label 4 "relative error" noenhanced at screen 0.0324, graph 0.5 center rotate by 90 font ',12.0'
set label 5 '130 instances' at graph 1, screen 0.9050 right font ',10' tc rgb '#555555'
unset logscale x; set xrange [5.2:66.8]
set xtics autofreq
unset logscale y; set yrange [8.63155e-21:1.27625e-11]; set logscale y
set ytics ('10^{-20}' 1e-20, '10^{-18}' 1e-18, '10^{-16}' 1e-16, '10^{-14}' 1e-14, '10^{-12}' 1e-12)
plot NaN, \
  data skip 1 using 3:(pick(6, 1, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(6, 1, $4)) with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7, \
  data skip 1 using 3:(pick(6, 2, $5)):(0):($6 - $5) with vectors nohead lc rgb '#009E73' lw 0.8, \
  data skip 1 using 3:(pick(6, 2, $4)) with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7, \
  data skip 1 using 3:(pick(6, 2, $8 > 0 ? 8.36639e-12 : NaN)) with points lc rgb '#009E73' pt 2 lw 1.6 ps 1.10
unset arrow
unset label

unset logscale; unset tics; unset border
set xrange [0:1]; set yrange [0:1]
set key at screen 0.1485,0.1899 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 13 dt (1,3) lw 1.8 ps 0.7 title "default" noenhanced
set key at screen 0.1485,0.1341 left top Left reverse samplen 4 font ',12.0'
plot NaN with linespoints lc rgb '#009E73' pt 12 dt (1,3) lw 1 ps 0.7 title "0" noenhanced
set key at screen 0.1485,0.0782 left top Left reverse samplen 4 font ',12.0'
plot NaN with points pt 2 lw 1.6 ps 0.9 lc rgb 'black' title "hit a limit, or no answer" noenhanced
unset multiplot
unset output
