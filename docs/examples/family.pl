grandparent(ann, cy) :- parent(ann, bo), parent(bo, cy), tall(bo).
grandparent(di, flo) :- parent(ed, flo), parent(di, ed).
