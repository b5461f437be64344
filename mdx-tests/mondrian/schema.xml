<?xml version="1.0" encoding="UTF-8"?>
<!-- For Mondrian, the cube that FoodMart's quboid.yaml describes for Quboid. -->
<Schema name="FoodMart">
  <Cube name="Sales" defaultMeasure="Unit Sales">
    <Table name="sales_fact_1997"/>
    <Dimension name="Store" foreignKey="store_id">
      <Hierarchy hasAll="true" allMemberName="All Stores" primaryKey="store_id">
        <Table name="store"/>
        <Level name="Store Country" column="store_country" uniqueMembers="true"/>
        <Level name="Store State" column="store_state" uniqueMembers="true"/>
        <Level name="Store City" column="store_city"/>
        <Level name="Store Name" column="store_name" uniqueMembers="true">
          <Property name="Store Type" column="store_type"/>
          <Property name="Store Manager" column="store_manager"/>
          <Property name="Store Sqft" column="store_sqft" type="Numeric"/>
          <Property name="Grocery Sqft" column="grocery_sqft" type="Numeric"/>
          <Property name="Frozen Sqft" column="frozen_sqft" type="Numeric"/>
          <Property name="Meat Sqft" column="meat_sqft" type="Numeric"/>
          <Property name="Has coffee bar" column="coffee_bar" type="Boolean"/>
          <Property name="Street address" column="store_street_address"/>
        </Level>
      </Hierarchy>
    </Dimension>
    <Dimension name="Store Size in SQFT" foreignKey="store_id">
      <Hierarchy hasAll="true" allMemberName="All Store Size in SQFTs" primaryKey="store_id">
        <Table name="store"/>
        <Level name="Store Sqft" column="store_sqft" uniqueMembers="true" type="Numeric"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Store Type" foreignKey="store_id">
      <Hierarchy hasAll="true" allMemberName="All Store Types" primaryKey="store_id">
        <Table name="store"/>
        <Level name="Store Type" column="store_type" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Time" foreignKey="time_id" type="TimeDimension">
      <Hierarchy hasAll="false" primaryKey="time_id">
        <Table name="time_by_day"/>
        <Level name="Year" column="the_year" uniqueMembers="true" type="Numeric" levelType="TimeYears"/>
        <Level name="Quarter" column="quarter" levelType="TimeQuarters"/>
        <Level name="Month" column="month_of_year" type="Numeric" levelType="TimeMonths"/>
      </Hierarchy>
      <Hierarchy name="Weekly" hasAll="true" allMemberName="All Weeklys" primaryKey="time_id">
        <Table name="time_by_day"/>
        <Level name="Year" column="the_year" uniqueMembers="true" type="Numeric" levelType="TimeYears"/>
        <Level name="Week" column="week_of_year" type="Numeric" levelType="TimeWeeks"/>
        <Level name="Day" column="day_of_month" type="Numeric" levelType="TimeDays"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Product" foreignKey="product_id">
      <Hierarchy hasAll="true" allMemberName="All Products" primaryKeyTable="product" primaryKey="product_id">
        <Join leftKey="product_class_id" rightKey="product_class_id">
          <Table name="product"/>
          <Table name="product_class"/>
        </Join>
        <Level name="Product Family" column="product_family" uniqueMembers="true" table="product_class"/>
        <Level name="Product Department" column="product_department" table="product_class"/>
        <Level name="Product Category" column="product_category" table="product_class"/>
        <Level name="Product Subcategory" column="product_subcategory" table="product_class"/>
        <Level name="Brand Name" column="brand_name" table="product"/>
        <Level name="Product Name" column="product_name" uniqueMembers="true" table="product"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Promotion Media" foreignKey="promotion_id">
      <Hierarchy hasAll="true" allMemberName="All Media" primaryKey="promotion_id">
        <Table name="promotion"/>
        <Level name="Media Type" column="media_type" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Promotions" foreignKey="promotion_id">
      <Hierarchy hasAll="true" allMemberName="All Promotions" primaryKey="promotion_id">
        <Table name="promotion"/>
        <Level name="Promotion Name" column="promotion_name" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Customers" foreignKey="customer_id">
      <Hierarchy hasAll="true" allMemberName="All Customers" primaryKey="customer_id">
        <Table name="customer"/>
        <Level name="Country" column="country" uniqueMembers="true"/>
        <Level name="State Province" column="state_province" uniqueMembers="true"/>
        <Level name="City" column="city"/>
        <Level name="Name" column="customer_id" uniqueMembers="true" type="Numeric" nameColumn="fullname" ordinalColumn="fullname">
          <Property name="Gender" column="gender"/>
          <Property name="Marital Status" column="marital_status"/>
          <Property name="Education" column="education"/>
          <Property name="Yearly Income" column="yearly_income"/>
        </Level>
      </Hierarchy>
    </Dimension>
    <Dimension name="Education Level" foreignKey="customer_id">
      <Hierarchy hasAll="true" allMemberName="All Education Levels" primaryKey="customer_id">
        <Table name="customer"/>
        <Level name="Education Level" column="education" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Gender" foreignKey="customer_id">
      <Hierarchy hasAll="true" allMemberName="All Gender" primaryKey="customer_id">
        <Table name="customer"/>
        <Level name="Gender" column="gender" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Marital Status" foreignKey="customer_id">
      <Hierarchy hasAll="true" allMemberName="All Marital Status" primaryKey="customer_id">
        <Table name="customer"/>
        <Level name="Marital Status" column="marital_status" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Dimension name="Yearly Income" foreignKey="customer_id">
      <Hierarchy hasAll="true" allMemberName="All Yearly Incomes" primaryKey="customer_id">
        <Table name="customer"/>
        <Level name="Yearly Income" column="yearly_income" uniqueMembers="true"/>
      </Hierarchy>
    </Dimension>
    <Measure name="Unit Sales" column="unit_sales" aggregator="sum" formatString="Standard"/>
    <Measure name="Store Cost" column="store_cost" aggregator="sum" formatString="#,###.00"/>
    <Measure name="Store Sales" column="store_sales" aggregator="sum" formatString="#,###.00"/>
    <Measure name="Sales Count" column="product_id" aggregator="count" formatString="#,###"/>
    <Measure name="Customer Count" column="customer_id" aggregator="distinct-count" formatString="#,###"/>
    <Measure name="Promotion Sales" aggregator="sum" formatString="#,###.00">
      <MeasureExpression>
        <SQL dialect="generic">CASE "sales_fact_1997"."promotion_id" WHEN 0 THEN 0 ELSE "sales_fact_1997"."store_sales" END</SQL>
      </MeasureExpression>
    </Measure>
    <CalculatedMember name="Profit" dimension="Measures" formatString="$#,##0.00">
      <Formula>[Measures].[Store Sales] - [Measures].[Store Cost]</Formula>
    </CalculatedMember>
    <CalculatedMember name="Profit last Period" dimension="Measures" formatString="$#,##0.00" visible="false">
      <Formula>CoalesceEmpty(([Measures].[Profit], [Time].[Time].CurrentMember.PrevMember), [Measures].[Profit])</Formula>
    </CalculatedMember>
    <CalculatedMember name="Profit Growth" dimension="Measures" formatString="0.0%" caption="Gewinn-Wachstum">
      <Formula>([Measures].[Profit] - [Measures].[Profit last Period]) / [Measures].[Profit last Period]</Formula>
    </CalculatedMember>
  </Cube>
</Schema>
