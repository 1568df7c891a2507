export const phyloxml = (...bodies) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<phyloxml xmlns="http://www.phyloxml.org">\n${bodies
    .map((body) => `<phylogeny rooted="true">\n${body}\n</phylogeny>\n`)
    .join('')}</phyloxml>\n`;

export const tip = (name, length, more = '') =>
  `<clade branch_length="${length}"${more}><name>${name}</name></clade>`;

export const PAIR = `<clade>${tip('Ash', 1)}${tip('Elm', 2)}</clade>`;

/** The worked network. */
export const PHYLOXML = phyloxml(`<name>Woods</name>
<clade>
  <clade><branch_length> 1.0 </branch_length>
    ${tip('Ash', 2)}
    <clade id_source="h" branch_length="1">${tip('Elm', 1)}</clade>
  </clade>
  <clade id_source="y" branch_length="2">${tip('Oak', '2E0')}</clade>
</clade>
<clade_relation id_ref_0="y" id_ref_1="h" distance="1" type="network_edge">
  <confidence type="gamma">0.4</confidence>
</clade_relation>`);

/** The worked network. */
export const NEXML = `<?xml version="1.0"?>
<nex:nexml xmlns:nex="http://www.nexml.org/2009" xmlns="http://www.nexml.org/2009" version="0.9">
<otus id="taxa"><otu id="t1" label="Ash"/><otu id="t2" label="Elm"/><otu id="t3" label="Oak"/></otus>
<trees id="all" otus="taxa">
<network id="n" label="Woods">
  <node id="r" root="true"/><node id="x"/><node id="y"/><node id="h"/>
  <node id="a" otu="t1"/><node id="b" otu="t2"/><node id="c" otu="t3"/>
  <edge source="r" target="x" length="1"/><edge source="r" target="y" length="2"/>
  <edge source="x" target="a" length="2"/><edge source="y" target="c" length="2"/>
  <edge source="x" target="h" length="1"><meta property="net:gamma" content="0.6"/></edge>
  <edge source="y" target="h" length="1"/>
  <edge source="h" target="b" length="1"/>
</network>
</trees>
</nex:nexml>
`;

export const NEXTSTRAIN = `{"version": "v2", "meta": {"colorings": [{"name": "x", "children": [1, {}]}]},
"tree": {"name": "root", "node_attrs": {"div": 0, "num_date": {"value": 2000.1}}, "children": [
  {"name": "x", "node_attrs": {"div": 0.1, "num_date": {"value": 2001.2}}, "children": [
    {"name": "Ash", "node_attrs": {"div": 0.3, "num_date": {"value": 2003.3, "confidence": [2003, 2004]}}},
    {"name": "\\u0045lm", "node_attrs": {"div": 4e-1, "num_date": {"value": 2002.2}}, "children": []}]},
  {"name": "Oak", "branch_attrs": {"mutations": {}}, "node_attrs": {"div": 0.7, "num_date": {"value": 2005.1}}}]}}
`;

export const JPLACE = `{"placements": [{"p": [[1, -12.5, 1]], "n": ["query"]}],
  "tree": "((Ash:1{0},Elm:2{1}):3{2},Oak:4{3}){4};",
  "version": 3, "fields": ["edge_num", "likelihood", "like_weight_ratio"]}
`;
