canopyData("functions",[["net",1,750,"dunning",7,600],[],["Cart()",4,1000,"Cart.total",7,1000,"Cart.postage",14,0],["label",1,1000]]);
