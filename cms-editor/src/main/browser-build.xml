<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds what the browser loads, without Node.js. The pom runs it. -->
<project default="all">
  <target name="all" depends="bundles,theme"/>

  <target name="bundles">
    <chmod file="${esbuild}" perm="+x"/>
    <!-- A WebJar has a folder for its version, which a package's folder has not. -->
    <copy todir="${libraries}">
      <fileset dir="${webjars}"/>
      <regexpmapper from="^([^/]+)/[^/]+/(.*)$$" to="\1/\2" handledirsep="true"/>
    </copy>
    <exec executable="${esbuild}" failonerror="true">
      <env key="NODE_PATH" value="${libraries}"/>
      <arg line="canvas=src/main/typescript/canvas/main.ts shell=src/main/typescript/shell/main.ts"/>
      <arg line="rich-text=src/main/typescript/rich-text/main.ts desk=src/main/typescript/desk/main.ts"/>
      <arg line="content=src/main/typescript/content/main.ts overlay=src/main/typescript/overlay/main.ts"/>
      <arg line="--bundle --minify --format=esm --target=es2022 --loader:.css=text --log-level=warning"/>
      <arg value="--outdir=${classes}/pando/editor"/>
    </exec>
    <exec executable="${esbuild}" failonerror="true">
      <arg line="src/main/styles/editor.css --bundle --minify --external:/-/editor/inter-latin.woff2"/>
      <arg line="--log-level=warning"/>
      <arg value="--outdir=${classes}/pando/editor"/>
    </exec>
  </target>

  <!-- The theme "pando" is PrimeFaces' saga-blue, with the design tokens in place of its colours and its font. -->
  <target name="theme">
    <copy file="${saga}/theme.css" todir="${classes}/META-INF/resources/primefaces-pando" encoding="UTF-8"
          overwrite="true">
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex flags="gi" pattern="#fff(fff)?\b" replace="var(--surface)"/>
          <replaceregex flags="gi" pattern="#f8f9fa\b" replace="var(--panel)"/>
          <replaceregex flags="gi" pattern="#e9ecef\b" replace="var(--sunken)"/>
          <replaceregex flags="gi" pattern="#dee2e6\b" replace="var(--line)"/>
          <replaceregex flags="gi" pattern="#ced4da\b" replace="var(--edge)"/>
          <replaceregex flags="gi" pattern="#495057\b" replace="var(--text)"/>
          <replaceregex flags="gi" pattern="#6c757d\b" replace="var(--muted)"/>
          <replaceregex flags="gi" pattern="#e3f2fd\b" replace="var(--accent-tint)"/>
          <replaceregex flags="gi" pattern="#f44336\b" replace="var(--danger)"/>
          <replaceregex flags="gi" pattern="#2196f3\b|rgb\(166\.2, ?213, ?250\.2\)" replace="var(--accent)"/>
          <replaceregex flags="g" pattern="rgb\((12\.738|11\.323)[^)]*\)" replace="var(--accent-hover)"/>
          <replaceregex flags="g" pattern="font-family:-apple-system[^;}]*" replace="font-family:var(--font)"/>
          <!-- Inputs that are no PrimeFaces components have the editor's own styles. -->
          <replaceregex flags="g" pattern="body select[^{]*\{[^}]*\}" replace=""/>
          <replaceregex pattern=";color-scheme:light" replace=""/>
        </tokenfilter>
      </filterchain>
    </copy>
  </target>
</project>
