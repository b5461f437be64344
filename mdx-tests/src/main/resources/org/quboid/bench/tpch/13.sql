SELECT min(c_name), placed, count(*)
FROM (SELECT c_name, (SELECT count(*) FROM orders
                      WHERE o_custkey = c_custkey AND o_comment NOT LIKE '%special%requests%') AS placed
      FROM customer)
GROUP BY placed ORDER BY 3 DESC, 2 DESC
