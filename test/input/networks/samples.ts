import { WORKED } from './support';

const TABLE_ROWS = ['r,a,1,', 'r,b,2,', 'a,Ash,2,', 'a,h,1,0.6', 'b,h,1,0.4', 'h,Elm,1,', 'b,Oak,2,'];

/** The worked network with the species Ash, Elm and Oak. */
export const NAMED = WORKED.replace('A', 'Ash').replace('B', 'Elm').replace('C', 'Oak');

/** That network, written for these tests in the manner of each producer. */
export const DIALECTS = {
  'extended Newick': `${NAMED}\n`,
  'the bare hybrid first': '((#H1:1::0.4,Oak:2):2,(Ash:2,(Elm:1)#H1:1::0.6):1);',
  'PhyloNet, with named nodes': '((Ash:2,(Elm:1)I3#H1:1::0.6)I1:1,(I3#H1:1::0.4,Oak:2)I2:2)I0;',
  'PhyloNet MCMC_SEQ, with population sizes':
    '[0.03]((Ash:2,(Elm:1)#H1:1:0.02:0.6):1:0.01,(#H1:1:0.02:0.4,Oak:2:0.05):2);',
  'NetRAX, with #0': '((Ash:2,(Elm:1)#0:1::0.6):1,(#0:1::0.4,Oak:2):2);',
  'SplitsTree, with ##': '((Ash:2,(Elm:1)##H1:1::0.6):1,(#h1:1::0.4,Oak:2):2);',
  'SNaQ, with a negative number': '((Ash:2,(Elm:1)#H-8:1::0.6):1,(#H-8:1::0.4,Oak:2):2);',
  'a transfer': '((Ash:2,(Elm:1)#LGT1:1::0.6):1,(#LGT1:1::0.4,Oak:2):2);',
  'SpeciesNetwork, with an origin':
    '(((Ash[&height=0]:2,(Elm:1)#H1[&gamma_mean=0.5,gamma=0.6,gamma_95%HPD={0.1,0.9}]:1)S1:1,(#H1:1,Oak:2)S2:2)S0:7);',
  phylozoo: '((Ash:2,(Elm:1)#H1[&gamma=0.6,bootstrap=0.95]:1):1,(#H1[&gamma=0.4]:1,Oak:2):2);',
  'an annotation after the length': '((Ash:2,(Elm:1)#H1:1[&gamma=0.6]):1,(#H1:1,Oak:2):2);',
  NHX: '((Ash:2[&&NHX:S=x],(Elm:1)#H1:1[&&NHX:gamma=0.6:D=N]):1,(#H1:1,Oak:2):2);',
  'Hybrid-Lambda': '((Ash:2,(Elm:1)h1#.6:1)s1:1,(h1#.6:1,Oak:2)s2:2)r;',
  'IcyTree, with double quotes': '(("Ash":2,("Elm":1)#3:1::0.6):1,(#3:1::0.4,"Oak":2):2):0.0;',
  'curly quotes': '((‘Ash’:2,(“Elm”:1)#H1:1::0.6):1,(#H1:1::0.4,‘Oak’:2):2);',
  'a tag inside the quotes': "((Ash:2,(Elm:1)'x#H1':1::0.6):1,('x#H1':1::0.4,Oak:2):2);",
  'a repeated label with probabilities': '((Ash:2,(Elm:1)H1:1::0.6):1,(H1:1::0.4,Oak:2):2);',
  'ratios and exponents': '((Ash:2e0,(Elm:10E-1)#H1:1.::3/5):+1,(#H1:.1e+1::2/5,Oak:4/2):2);',
  'support values and comments':
    '((Ash:2,(Elm:1)#H1:1:95:0.6)88/0.9:1[a [nested] one],(#H1:1::0.4,Oak:2)100:2);',
  'no final semicolon': NAMED.slice(0, -1),
  'wrapped lines': NAMED.replace(/.{7}/g, '$&\n'),
  'indented lines': NAMED.replace(/[(,]/g, '$&\n  ').replace(/:/g, ' : '),
  'spaces from a web page': `\u2003${NAMED.replaceAll(',', ',\u2009')}\u200b`,
  'a line of R': `net <- read.evonet(text="${NAMED}")`,
  'a cell of a spreadsheet': `"${NAMED.slice(0, -1)}"`,
  'a caption and a wrapped network': `Best network: ${NAMED.replace(',(#', ',\n(#')}`,
  'an older network commented out': `# (Ash:9,(Elm:9,Oak:9):9);\n${NAMED}`,
  "Julia's console": `HybridNetwork, Rooted Network\n7 nodes: 3 tips, 1 hybrid nodes, 3 internal tree nodes.\ntip labels: Ash, Elm, Oak\n${NAMED}\n`,
  'NEXUS with Translate': `#NEXUS\nbegin trees;\n translate\n  3 Oak,\n  1 'Ash', [a comment]\n  2 Elm\n ;\n tree * 'my tree' = [&R] ((1:2,(2:1)#H1:1::0.6):1,(#H1:1::0.4,3:2):2);\nend;\n`,
  'NEXUS with numbered taxa': `#NEXUS\nbegin taxa;\n dimensions ntax=3;\n taxlabels Ash Elm Oak;\nend;\nbegin trees;\n tree t = ((1:2,(2:1)#H1:1::0.6):1,(#H1:1::0.4,3:2):2);\nend;\n`,
  'a NETWORKS block after gene trees': `#NEXUS\nBEGIN TREES;\nTree g1 = ((Ash,Elm),Oak);\nEND;\nBEGIN NETWORKS;\nNetwork net = ${NAMED}\nEND;\nBEGIN PHYLONET;\nCalGTProb net (g1);\nEND;\n`,
  'SNaQ .out': `${NAMED} -Ploglik = 28.3\n Dendroscope: ((Ash,(Elm)#H1),(#H1,Oak));\n Elapsed time: 2.5 seconds, 1 attempted runs\n-------\nList of estimated networks for all runs (sorted by log-pseudolik; the smaller, the better):\n ${NAMED}, with -loglik 28.3\n-------\n`,
  'SNaQ .log': `BEGIN: 1 runs on starting tree (Ash,(Elm,Oak):0.5);\n FINISHED SNaQ for run 1, -loglik of best 28.3\n${NAMED}\nMaxNet is ${NAMED}\nwith -loglik 28.3\n`,
  "PhyloNet's console": `InferNetwork_MPL (g1, g2) 1 -di\nResults after run #1\n-120.5: ((Ash:1.0,Elm:1.0):0.5,Oak:1.0);\n\nInferred Network #1:\n${NAMED}\nTotal log probability: -100.5\nVisualize in Dendroscope : ((Ash,(Elm)#H1),(#H1,Oak));\n`,
  'BPP output': `Using BPP version 4.8\nInitial species tree: ((Ash,(Elm)z[&phi=0.2])x,(z[&phi=0.8],Oak)y)r;\n\nSpecies tree network:\n((Ash,(Elm)z[&phi=0.6,tau-parent=yes])x,(z[&phi=0.4,tau-parent=yes],Oak)y)r;\n\nSpecies tree network with attributes (thetas and tau 95% HPD), and branch lengths (tau difference):\n((Ash: 2, (Elm: 1)z[&theta=0.1]: 1)x[&theta=0.1]: 1, (z: 1, Oak: 2)y[&theta=0.2]: 2)r;\n`,
  'an edge table': `parent,child,length,probability\n${TABLE_ROWS.join('\n')}\n`,
  'an edge table without a header': `${TABLE_ROWS.join('\n')}\n`,
  'an edge table from a German spreadsheet': `Our network;;;\n;;;\nPARENT;Child;Branch length (Myr);Gamma\n${TABLE_ROWS.join('\n').replaceAll(',', ';').replaceAll('.', ',')}\n`,
  "an edge table with R's row names": `from\tto\tlength\tgamma\n${TABLE_ROWS.map((row, i) => `${i + 1},${row.replace(/,$/, ',NA')}`.replaceAll(',', '\t')).join('\n')}\n`,
  "tidytree's table of nodes":
    'parent,node,branch.length,gamma,label\n5,1,2,NA,Ash\n7,2,1,NA,Elm\n6,3,2,NA,Oak\n4,4,NA,NA,NA\n4,5,1,NA,NA\n4,6,2,NA,NA\n5,7,1,0.6,NA\n6,7,1,0.4,NA\n',
  'DOT with named attributes': `digraph net {\n// drawn by hand\n1 [label="Ash"];\n${TABLE_ROWS.map((row) =>
    row.replace('Ash', '1').split(','),
  )
    .map(
      ([from, to, length, gamma]) => `${from} -> "${to}" [length=${length}${gamma && `, gamma=${gamma}`}];`,
    )
    .join('\n')}\n}\n`,
};

/** A tree, for the programs that write no networks. */
export const TREE = '((Ash:1,Elm:2):3,Oak:4);';

const MAPPED = '((1:{x,1},2:{x,0.5:y,1.5}):{x,1e0:y,2},3:{y,4});';
const FITTED = '((Ash: 1.000, Elm: 2.000): 3.000, Oak: 4.000);';
const ALIGNMENT = '      3      9\n\nAsh        ACGTACGTA\nElm        ACGTACGTC\nOak        ACGTACGGC\n\n';

export const TREE_DIALECTS = {
  'SIMMAP 1.0': '((Ash:{x,1},Elm:{x,0.5:y,1.5}):{x,3},Oak:{y,4}):{x,0};',
  'SIMMAP with semicolons': '((Ash:{0,1},Elm:{0,0.5;1,1.5}):{0,3},Oak:{1,4});',
  'SIMMAP 1.0 in NEXUS': `#NEXUS\nBEGIN SMPTREES;\nTRANSLATE 1 Ash, 2 Elm, 3 Oak;\nTREE * UNTITLED = [&R] ${MAPPED}\nEND;\n`,
  'SIMMAP 1.5': '((Ash:[&map={x}]1,Elm:[&map={x,0.5,y}]2):[&map={x}]3,Oak:[&map={y}]4);',
  'SIMMAP with annotations':
    '((Ash[&index=1]:{0,1},Elm[&index=2]:{0,2})[&index=4]:{0,3},Oak:{1,4})[&index=5];',
  "jplace's edge numbers": '((Ash:1{0},Elm:2e0{1})95:3{2},Oak:4{3}):0{4};',
  "older jplace's edge numbers": '((Ash:1[0],Elm:2[1]):3[2],Oak:4[3])[4];',
  "HyPhy's classes": '((Ash:1{Test},Elm:2):3{Test},Oak:4);',
  "PAML's classes before the lengths": "((Ash #1:1,Elm '#2':2) #1:3,Oak $1:4);",
  "PAML's classes after the lengths": '((Ash:1 #1,Elm:2#2):3 $1,Oak:4 #0.25);',
  "PAML's tree file": ` 3 1\n${TREE}\n`,
  "codeml's output": `${ALIGNMENT}CODONML (in paml version 4.9)  a.phy\n(Note: This matrix is not used, later.\nTREE #  1:  ((1, 2), 3);   MP score: 2\ntree length = 10\n\n((1: 1.000, 2: 2.000): 3.000, 3: 4.000);\n\n${FITTED}\n\nw ratios as labels for TreeView:\n((Ash #0.9 , Elm #0.1 ) #1.0 , Oak #0.2 );\n`,
  "baseml's output": `${ALIGNMENT}BASEML (in paml version 4.9)  a.phy  HKY85\nTREE #  1:  ((1, 2), 3);\ntree length = 10\n\n((Ash, Elm), Oak);\n\n${FITTED}\n\nDetailed output\n`,
  "older Biopython's support": '((Ash:1.00000,Elm:2.00000):0.95:3.00000,Oak:4.00000):0.00000;',
  'a lineage as a label': '((Ash:1,Elm:2)o__Aus; f__Bus;g__Cus:3,Oak:4);',
  'a support that is not a number': '((Ash:1,Elm:2)-nan(ind):3,Oak:4)1.#IND00:-nan(ind);',
};

export const TNT = {
  named: "tread 'from a search; for C:\\data\\'\n(Oak (Ash Elm ))*\n(Ash (Oak Elm ));\nproc-;\n",
  numbered: "xread 'a matrix'\n2 3\nOak 00\nAsh 01\nElm 11\n;\ntread\n(0 (1 2 )=95 )*(1 (0 2));\nproc/;\n",
  unfinished: 'tread\n(Oak (Ash Elm ))*\n(Ash (Oak Elm ))\n',
  bare: '(Oak (Ash Elm ));\n(Ash (Oak Elm ));\n',
};

/** Admixture graphs give no length to the branches into a hybrid. */
export const ADMIXED = '((Ash:2,(Elm:1)#H1:0::0.6):1,(#H1:0::0.4,Oak:2):2);';

const DRIFT = [
  ['r', 'a', 1],
  ['r', 'b', 2],
  ['a', 'Ash', 2],
  ['h', 'Elm', 1],
  ['b', 'Oak', 2],
];
const lines = (write) => DRIFT.map(write).join('\n');

export const ADMIXTURE_DIALECTS = {
  'admixtools 2': `from,to,type,weight,low,high\n${lines(([from, to, drift]) => `${from},${to},edge,${drift},NA,NA`)}\na,h,admix,0.6,NA,NA\nb,h,admix,0.4,NA,NA\n`,
  'weights without types': `from to weight\n${lines((row) => row.join(' '))}\na h 0.6\nb h 0.4\n`,
  "qpGraph's DOT": `digraph G {\nlabel = "fit ::\n" ;\n${lines(([from, to, drift]) => `${from} -> ${to} [ label = "${drift}" ] ;`)}\na -> h [ style=dotted, label = "60%" ] ;\nb -> h [ style=dotted, label = "40%" ] ;\n}\n`,
  "current qpGraph's DOT": `digraph G {\nsize = "7.5,10" ;\n${['r', 'a', 'b', 'h'].map((id) => `${id} [ label = "${id}" ] ;`).join('\n')}\nAsh [ label = "Ash" ] ;\ne:1 [ label = "Elm" ] ;\n1-o.k [ label = "Oak" ] ;\n${lines(([from, to, drift]) => `${from} -> ${{ Elm: 'e_1', Oak: '1_o_k' }[to] ?? to} [ label = "${drift}:5" ] ;`)}\na -> h [ style=dotted, label = "60%" ] ;\nb -> h [ style=dotted, label = "40%" ] ;\n}\n`,
  "qpGraph's output with two numbers": `label Ash Ash\n${lines(([from, to, drift], i) => `redge e${i} ${from} ${to} ${drift}:0.000`)}\nadmix h a b 0.6 -nan\n`,
  "qpGraph's output": `vertex r 0\nlabel nAsh Ash\nlabel nElm Elm\nlabel nOak Oak\n${lines(([from, to, drift], i) => `ledge e${i} ${from} ${to.length > 1 ? 'n' : ''}${to} ${drift}`)}\nadmix h a b 60 40\n`,
};

const SPLIT_TAXA = "BEGIN TAXA;\nDIMENSIONS ntax=4;\nTAXLABELS [1] 'Ash' [2] 'Elm' [3] Oak [4] Yew;\nEND;\n";
/** The weight of each split, and its two sides. */
const SPLITS = [
  [1, '1', '2 3 4'],
  [2, '1 3 4', '2'],
  [3, '1 2 4', '3'],
  [4, '1 2 3', '4'],
  [5, '1 4', '2 3'],
  [6, '1 2', '3 4'],
];
const splitsFile = (head, row, tail = ',') =>
  `#nexus\n${SPLIT_TAXA}${head}\nMATRIX\n${SPLITS.map(row).join(',\n')}${tail}\n;\nEND;\n`;

export const SPLIT_DIALECTS = {
  'SplitsTree 4': splitsFile(
    'BEGIN Splits;\nDIMENSIONS ntax=4 nsplits=6;\nFORMAT labels=no weights=yes confidences=yes intervals=yes;\nPROPERTIES fit=-1.0 cyclic;\nCYCLE 1 2 3 4;',
    ([weight, side], i) => `[${i + 1}, size=1] \t ${weight}.0E0 \t 95.5 \t (0.1,9.0) ${side}`,
  ),
  'SplitsTree 6, with both sides': splitsFile(
    "BEGIN SPLITS;\nTITLE 'Splits';\nLINK ALGORITHM = 'Neighbor Net';\nDIMENSIONS ntax=4 nsplits=6;\nFORMAT labels=left weights=yes confidences=no showBothSides=yes;\nTHRESHOLD=0;\nCYCLE 1 4 3 2;",
    ([weight, side, other], i) => `[${i + 1}] 'a; split' ${weight} ${side} | ${other}`,
    '',
  ),
  phangorn: splitsFile(
    'BEGIN SPLITS;\n\tDIMENSIONS ntax=4 nsplits=6;\n\tFORMAT labels=left weights=yes confidences=yes intervals=no;\n\tCYCLE\t1 2 3 4;',
    ([weight, side], i) => `\t\t${i + 1}\t${weight} \t1 \t${side}`,
  ),
  'older phangorn': splitsFile(
    'BEGIN ST_SPLITS;\n\tDIMENSIONS NSPLITS=6;\n\tFORMAT LABELS WEIGHTS;',
    ([weight, , other], i) => `\t\t ${i + 1} \t ${weight} \t ${other}`,
  ),
};

/** Lists of the same four species, whose tree of ranks has a total length of 12. */
export const CHECKLISTS = {
  'a checklist':
    'species,family,order\nAus bus,Aidae,One\nAus cus,Aidae,One\nDus eus,Didae,One\nFus gus,Fidae,Two\n',
  'a title, epithets and a blank':
    'Species of the marsh;;;\n\nOrden;Familia;Género;Especie\nOne;Aidae;Aus;bus\n;;Aus;cus\nOne;Didae;Dus;eus\nTwo;Fidae;Fus;gus\n',
  'authors that look like Newick':
    'Order\tFamily\tScientific name\nOne\tAidae\tAus bus (Smith, 1900)\nOne\tAidae\tAus cus L.\nOne\tAidae\tAus cus minor (Li, 1950)\nOne\tDidae\tDus eus (L., 1758)\nTwo\tFidae\tFus gus Li\nTwo\tFidae\tFus Li, 1901\n',
  "the Red List's taxonomy":
    'internalTaxonId,scientificName,kingdomName,orderName,familyName,genusName,speciesName\n1,Aus bus,ANIMALIA,ONALES,AIDAE,Aus,bus\n2,Aus cus,ANIMALIA,ONALES,AIDAE,Aus,cus\n3,Dus eus,ANIMALIA,ONALES,DIDAE,Dus,eus\n4,Fus gus,ANIMALIA,TWOALES,FIDAE,Fus,gus\n',
  'columns that an edge table has too':
    'id,source,taxon,family,order\n1,Smith,Aus bus,Aidae,One\n2,Li,Aus cus,Aidae,One\n3,Li,Dus eus,Didae,One\n4,Li,Fus gus,Fidae,Two\n',
};

/** A migration into Elm from the middle of the branch to Ash. */
export const TREEMIX = {
  treeout: '(Ash:3,(Elm:1,Oak:2):1);\n0.25 NA NA NA Ash:3 Elm:1\n',
  edges:
    '0 5 1 1 NOT_MIG 0\n5 1 2 1 NOT_MIG 0\n0 2 1 1 NOT_MIG 0\n2 3 1 0.75 NOT_MIG 0\n2 4 2 1 NOT_MIG 0\n5 3 0 0.25 MIG 0.33\n',
  vertices:
    '0 NA ROOT NOT_MIG NOT_TIP 0 1 1 2 2\n1 Ash NOT_ROOT NOT_MIG TIP 0 NA NA NA NA\n2 NA NOT_ROOT NOT_MIG NOT_TIP 0 3 1 4 1\n3 Elm NOT_ROOT NOT_MIG TIP 2 NA NA NA NA\n4 Oak NOT_ROOT NOT_MIG TIP 2 NA NA NA NA\n5 NA NOT_ROOT MIG NOT_TIP 0 1 1 NA NA\n',
  newick: '((Ash:2,#H1:0::0.25):1,(Elm#H1:1::0.75,Oak:2):1);',
};
