\ A meal of at most 3 portions: much protein, at a low price.
Maximize multi-objectives
 protein:
  2 beans + 5 fish
 price: Weight=-1
  beans + 4 fish
Subject To
 portions: beans + fish <= 3
Bounds
 fish <= 2.5
End
