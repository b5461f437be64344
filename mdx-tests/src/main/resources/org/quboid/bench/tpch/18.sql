SELECT o_orderkey, c_name, o_orderdate, o_totalprice, sum(l_quantity) AS quantity
FROM lineitem JOIN orders ON o_orderkey = l_orderkey JOIN customer ON c_custkey = o_custkey
GROUP BY ALL HAVING quantity > 250 ORDER BY o_totalprice DESC, o_orderdate LIMIT 100
